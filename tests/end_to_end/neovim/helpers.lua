local M = {}

function M.wait_for(what, condition)
  local result
  local arrived = vim.wait(60000, function()
    result = condition()
    return result and true or false
  end, 20)
  assert(arrived, 'timed out waiting for ' .. what)
  return result
end

function M.text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, false), '\n')
end

function M.contains(text, part)
  assert(text:find(part, 1, true), ('expected %q in:\n%s'):format(part, text))
end

function M.open(name)
  vim.cmd.edit(name)
  M.wait_for('the server', function()
    return vim.lsp.get_clients({ bufnr = 0, name = 'ontolens' })[1]
  end)
end

function M.go_to(text)
  vim.api.nvim_win_set_cursor(0, { 1, 0 })
  assert(vim.fn.search('\\V' .. text, 'c') > 0, 'no ' .. text)
end

function M.hover()
  vim.cmd.normal('K')
  local window = M.wait_for('the hover', function()
    local window = vim.b.lsp_floating_preview
    return window and vim.api.nvim_win_is_valid(window) and window
  end)
  local text = M.text(vim.api.nvim_win_get_buf(window))
  vim.api.nvim_win_close(window, true)
  return text
end

function M.code_action(title)
  vim.lsp.buf.code_action({
    apply = true,
    filter = function(action)
      return vim.startswith(action.title, title)
    end,
  })
end

return M
