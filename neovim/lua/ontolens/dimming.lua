-- In a partitioned network, dims what the cursor's space cannot see.
local options = require('ontolens.options')
local server = require('ontolens.server')

local M = {}

local namespace = vim.api.nvim_create_namespace('ontolens.dimming')
local ABOVE_SEMANTIC_TOKENS = vim.hl.priorities.semantic_tokens + 10

function M.clear(buffer)
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  vim.b[buffer].ontolens_space = nil
end

local function byte_of(buffer, position, encoding)
  local line = vim.api.nvim_buf_get_lines(buffer, position.line, position.line + 1, false)[1] or ''
  return vim.str_byteindex(line, encoding, position.character, false)
end

local function dim(buffer, view, encoding)
  M.clear(buffer)
  for _, range in ipairs(view.ranges) do
    vim.api.nvim_buf_set_extmark(buffer, namespace, range.start.line, byte_of(buffer, range.start, encoding), {
      end_row = range['end'].line,
      end_col = byte_of(buffer, range['end'], encoding),
      hl_group = 'OntolensInvisible',
      priority = ABOVE_SEMANTIC_TOKENS,
      strict = false,
    })
  end
  vim.b[buffer].ontolens_space = view.space
  vim.cmd.redrawstatus()
end

local update_soon = require('ontolens.debounce')(50, function()
  local buffer = vim.api.nvim_get_current_buf()
  local client = vim.bo.filetype == 'pnet' and server.client(buffer)
  if not client or not options.get('dimming') then
    return M.clear(buffer)
  end
  local tick = vim.b.changedtick
  server.execute(client, buffer, 'invisibleRanges', { position = server.cursor(client) }, function(_, view)
    if view and vim.api.nvim_buf_is_loaded(buffer) and vim.b[buffer].changedtick == tick then
      dim(buffer, view, client.offset_encoding)
    end
  end)
end)

function M.attach(buffer, group)
  vim.api.nvim_create_autocmd({ 'BufEnter', 'CursorMoved', 'CursorMovedI', 'TextChanged', 'TextChangedI' }, {
    group = group,
    buffer = buffer,
    callback = update_soon,
  })
  update_soon()
end

return M
