-- Command-line completion for `:Ontolens`.
local filetypes = require('ontolens.filetypes')
local questions = require('ontolens.questions')
local server = require('ontolens.server')

local M = {}

local function starting_with(lead, words)
  return vim.fn.sort(vim.tbl_filter(function(word)
    return vim.startswith(word, lead)
  end, words))
end

--- Neovim replaces only `lead`, the last word, though a label may have several.
local function matching_labels(client, typed, lead)
  local completions = {}
  for _, found in ipairs(server.names_like(client, typed)) do
    if found.label and vim.startswith(found.label, typed) then
      table.insert(completions, lead .. found.label:sub(#typed + 1) .. "'")
    end
  end
  return vim.fn.uniq(vim.fn.sort(completions))
end

local function matching_names(lead, line)
  local client = server.client(0)
  if not client then
    return {}
  end
  local is_owl = filetypes.is_owl(0)
  local label = is_owl and line:gsub("'[^']*'", ''):match("'(.*)$")
  if label then
    return matching_labels(client, label, lead)
  end
  -- Neovim replaces the whole word, which may be `[AND`, `:Pet` or `a,b`. In OWL, a colon is part of the name.
  local punctuation, query = lead:match(is_owl and '^(.-)([^,{%(]*)$' or '^(.-)([^,:%[%(]*)$')
  return vim.tbl_map(function(found)
    return punctuation .. found.name
  end, server.names_like(client, query))
end

--- `line` is the command line up to the cursor, and `lead` is its last word.
function M.complete(lead, line)
  local words = vim.split(line:sub(1, #line - #lead):match('Ont%a*!?(.*)') or '', '%s+', { trimempty = true })
  if #words == 0 then
    return starting_with(lead, vim.tbl_keys(questions))
  end
  local question = questions[words[1]] or { choices = {} }
  local flags = question.flags or {}
  local choices = (flags[words[#words]] or question).choices or vim.startswith(lead, '-') and vim.tbl_keys(flags)
  return choices and starting_with(lead, choices) or matching_names(lead, line)
end

return M
