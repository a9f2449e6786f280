local M = {}

local messages = {}
vim.notify = function(text)
  table.insert(messages, text)
end

-- Neovim itself is silent until the release before it removes a function.
vim.deprecate = function(name)
  local caller = debug.getinfo(3, 'S')
  if caller and caller.source:find(vim.env.ONTOLENS_PLUGIN, 1, true) then
    io.stderr:write(('%s uses %s, which is deprecated\n'):format(caller.source, name))
    os.exit(1)
  end
end

function M.wait_for(what, condition)
  local result
  local arrived = vim.wait(60000, function()
    result = condition()
    return result and true or false
  end, 20)
  assert(arrived, ('timed out waiting for %s, after these messages: %s'):format(what, vim.inspect(messages)))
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

function M.equal(found, expected)
  assert(vim.deep_equal(found, expected), ('expected %s, not %s'):format(vim.inspect(expected), vim.inspect(found)))
end

function M.press(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), 'mtx', false)
end

--- Waits for a notification, and forgets those so far.
function M.message(part)
  local found = M.wait_for('the message ' .. part, function()
    return vim.iter(messages):find(function(text)
      return text:find(part, 1, true) ~= nil
    end)
  end)
  messages = {}
  return found
end

--- Waits for the plug-in's float, and leaves the cursor in it. Returns its text and its title.
function M.float()
  M.wait_for('the float', function()
    return vim.bo.filetype == 'ontolens'
  end)
  return M.text(), vim.api.nvim_win_get_config(0).title[1][1]
end

--- Runs an Ex command, and returns the text of the float that answers it.
function M.answer(command)
  vim.cmd(command)
  local text = M.float()
  M.press('q')
  return text
end

--- Misspells `id` in the line that starts with `text`, and has the quick fix put it right.
function M.mends_typo(text, id, typo)
  M.go_to(text)
  local row, line = vim.fn.line('.') - 1, vim.api.nvim_get_current_line()
  local column = line:find(id, 1, true) - 1
  local function underlined()
    return vim.iter(vim.diagnostic.get(0, { lnum = row })):find(function(found)
      return found.code == 'undefined-name'
    end)
  end
  vim.api.nvim_buf_set_text(0, row, column, row, column + #id, { typo })
  local found = M.wait_for('the underline', underlined)
  M.equal({ found.col, found.end_col }, { column, column + #typo })
  vim.api.nvim_win_set_cursor(0, { row + 1, column })
  M.code_action('Change to `' .. id)
  M.wait_for('the fix', function()
    return not underlined()
  end)
  M.equal(vim.api.nvim_get_current_line(), line)
end

function M.is_at(file, text)
  M.equal(vim.fn.expand('%:t'), file)
  M.contains(vim.api.nvim_get_current_line(), text)
end

return M
