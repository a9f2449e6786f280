-- Runs the server's commands on behalf of a buffer.
local executable = require('ontolens.executable')
local filetypes = require('ontolens.filetypes')
local messages = require('ontolens.messages')

local M = {}

-- CTRL-C ends any of these waits.
local COMMAND_MILLISECONDS = 60000
local COMPLETION_MILLISECONDS = 2000

function M.client(buffer)
  return vim.lsp.get_clients({ bufnr = buffer, name = 'ontolens' })[1]
end

local function is_starting()
  return vim.iter(vim.lsp.get_clients({ name = 'ontolens', _uninitialized = true })):any(function(client)
    return not client.initialized and not client:is_stopped()
  end)
end

--- The current buffer's client, once it has started. If there is none, tells the user why.
function M.await_client()
  if not vim.list_contains(vim.lsp.config.ontolens.filetypes, vim.bo.filetype) or filetypes.is_other_xml(0) then
    return messages.warn('ask from an .ontule, .dl, .etalog or .pnet file, or from an OWL or OBO file.')
  end
  local problem = executable.problem()
  if problem and not M.client(0) then
    return messages.warn(problem .. ' ' .. executable.HOW_TO_INSTALL)
  end
  -- The start for a buffer that has just opened is still in Neovim's queue.
  local has_had_its_turn = false
  vim.schedule(function()
    has_had_its_turn = true
  end)
  vim.wait(COMMAND_MILLISECONDS, function()
    return M.client(0) ~= nil or has_had_its_turn and not is_starting()
  end, 20)
  return M.client(0) or messages.warn('the server is not running for this buffer. See :checkhealth ontolens')
end

function M.cursor(client)
  return vim.lsp.util.make_position_params(0, client.offset_encoding).position
end

local function parameters(buffer, command, argument)
  local defaults = { uri = vim.uri_from_bufnr(buffer), silent = true }
  return { command = 'ontolens.' .. command, arguments = { vim.tbl_extend('keep', argument, defaults) } }
end

--- Neovim 0.11 gives JSON's null as nil. Later versions give `vim.NIL`, which counts as true.
local function without_nulls(value)
  if type(value) == 'table' then
    for key, inner in pairs(value) do
      value[key] = without_nulls(inner)
    end
  elseif value == vim.NIL then
    return nil
  end
  return value
end

function M.execute(client, buffer, command, argument, on_answer)
  client:request('workspace/executeCommand', parameters(buffer, command, argument), function(failure, result)
    on_answer(without_nulls(failure), without_nulls(result))
  end, buffer)
end

local function ask_names(client, argument, milliseconds)
  local buffer = vim.api.nvim_get_current_buf()
  local asked = parameters(buffer, 'names', argument)
  local answer = client:request_sync('workspace/executeCommand', asked, milliseconds, buffer)
  return answer and without_nulls(answer.result) or { names = {} }
end

--- Empty if the server is busy: typing must not wait long.
function M.names_like(client, query)
  return ask_names(client, { query = query }, COMPLETION_MILLISECONDS).names
end

function M.name_at_cursor(client)
  return ask_names(client, { position = M.cursor(client) }, COMMAND_MILLISECONDS).at
end

return M
