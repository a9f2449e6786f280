local t = require('helpers')

local function dimmed_lines()
  local lines = {}
  local namespace = vim.api.nvim_create_namespace('ontolens.dimming')
  for _, mark in ipairs(vim.api.nvim_buf_get_extmarks(0, namespace, 0, -1, { details = true })) do
    vim.list_extend(lines, vim.api.nvim_buf_get_text(0, mark[2], mark[3], mark[4].end_row, mark[4].end_col, {}))
  end
  return table.concat(lines, '\n')
end

local function seen_from(text, space)
  t.go_to(text)
  -- Only the main loop fires this event, and a script does not run it.
  vim.api.nvim_exec_autocmds('CursorMoved', { buffer = 0 })
  t.wait_for('the view from ' .. space, function()
    return vim.b.ontolens_space == space
  end)
  return dimmed_lines()
end

t.open('nets/02-partition.pnet')
local dimmed = seen_from('node Scraps', 'HARBOUR')
t.contains(dimmed, 'Polly e PARROTS')
t.contains(dimmed, 'Scraps e GULLS')
assert(not dimmed:find('node Scraps') and not dimmed:find('BIRDS'), dimmed)

dimmed = seen_from('Scraps e GULLS', 'GUIDEBOOK')
t.contains(dimmed, 'Polly e PARROTS')
assert(not dimmed:find('Scraps'), dimmed)
t.contains(t.answer('Ontolens query ?bird e GULLS'), 'Scraps')

seen_from('node Polly', 'SHIP')
t.contains(t.answer('Ontolens query ?bird e GULLS'):lower(), 'no answers')

vim.lsp.buf_detach_client(0, vim.lsp.get_clients({ bufnr = 0 })[1].id)
t.equal(dimmed_lines(), '')
print('passed')
