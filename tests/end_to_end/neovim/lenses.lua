local t = require('helpers')

local function shown_on_cursor_line()
  vim.cmd.redraw() -- Neovim 0.12 places lenses as it draws.
  local line, texts = vim.fn.line('.') - 1, {}
  for _, mark in ipairs(vim.api.nvim_buf_get_extmarks(0, -1, { line, 0 }, { line, -1 }, { details = true })) do
    for _, chunk in ipairs(mark[4].virt_text or vim.tbl_get(mark[4], 'virt_lines', 1) or {}) do
      table.insert(texts, chunk[2] == 'LspCodeLens' and chunk[1] or '')
    end
  end
  return table.concat(texts)
end

local function wait_for_lens(part)
  t.wait_for('a lens with ' .. part, function()
    return shown_on_cursor_line():find(part, 1, true)
  end)
end

t.open('football/match.etalog')
t.go_to('Query Scorers')
wait_for_lens('2 answers')
vim.lsp.codelens.run()
t.contains(t.float(), 'Lindqvist')
t.press('q')
wait_for_lens('2 answers')

vim.cmd.split()
t.open('football/rules.etalog')
vim.api.nvim_buf_set_lines(0, -1, -1, false, { 'Goal hasAgent (Human hasName "Ito").' })
vim.cmd.wincmd('p')
wait_for_lens('3 answers')
print('passed')
