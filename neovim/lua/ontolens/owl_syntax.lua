-- Tells the syntaxes of OWL apart by their first line of substance, since `.owl` is used for all of them.
local M = {}

local MOST_LINES = 200

-- Turtle comes before XML, because N-Triples starts with `<` too.
local SIGNS = {
  { 'owl-functional', [[\v\C^(Prefix|Ontology)\s*\(]] },
  { 'owl-manchester', [[\v\C^(Prefix|Ontology|Class):(\s|$)]] },
  { 'turtle', [[\v\c^(\@prefix|\@base|prefix\s+\S*:|base\s*\<|_:|\<\a[^<> :]*:[^<> ]*\>\s+(\<|a\s|\S*:))]] },
  { 'obo', [[\v\C^(format-version:|\[(Term|Typedef|Instance)\])]] },
  { 'xml', [[\v^\<([?!]|[[:alnum:]_:.-]+(\s|$))]] },
}

--- The file type, if the buffer clearly shows one, and whether it holds nothing but comments.
function M.of(buffer)
  local has_text = buffer and vim.api.nvim_buf_is_valid(buffer)
  for _, line in ipairs(has_text and vim.api.nvim_buf_get_lines(buffer, 0, MOST_LINES, false) or {}) do
    local start = line:match('^%s*([^%s#!].*)')
    if start then
      local sign = vim.iter(SIGNS):find(function(one)
        return vim.regex(one[2]):match_str(start) ~= nil
      end)
      return sign and sign[1], false
    end
  end
  return nil, true
end

return M
