-- `:Ontolens`.
local messages = require('ontolens.messages')
local questions = require('ontolens.questions')

local M = {}

function M.run(typed, in_quickfix)
  local name, text = vim.trim(typed):match('^(%S*)%s*(.*)$')
  local question = questions[name]
  if not question then
    local known = table.concat(vim.fn.sort(vim.tbl_keys(questions)), ', ')
    local opening = name == '' and '' or ('there is no `%s`; '):format(name)
    return messages.warn(('%schoose one of %s.'):format(opening, known))
  end
  local client = require('ontolens.server').await_client()
  if not client then
    return
  end
  local argument, problem = question.read(text, client)
  if not argument then
    return messages.warn(problem or vim.trim(('write :Ontolens %s %s'):format(name, question.usage)))
  end
  require('ontolens.results').request(client, vim.api.nvim_get_current_buf(), question.command, argument, in_quickfix)
end

return M
