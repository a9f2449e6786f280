-- A report in a floating window.
local layout = require('ontolens.rows')

local M = {}

local namespace = vim.api.nvim_create_namespace('ontolens.float')
local WIDEST = 110
local open_window

local function place_of(location)
  return ('%s:%d'):format(vim.fs.basename(vim.uri_to_fname(location.uri)), location.range.start.line + 1)
end

local function decorate(buffer, line, row)
  local function mark(column, extmark)
    vim.api.nvim_buf_set_extmark(buffer, namespace, line, column, extmark)
  end
  if row.is_heading then
    mark(0, { end_col = #row.text, hl_group = 'OntolensHeading', priority = 100 })
  end
  for _, range in ipairs(row.notation) do
    mark(range[1], { end_col = range[2], hl_group = 'OntolensNotation', priority = 110 })
  end
  if row.location then
    local place = { { place_of(row.location) .. ' ', 'OntolensLocation' } }
    mark(0, { virt_text = place, virt_text_pos = 'eol_right_align', hl_mode = 'combine' })
  end
end

local function colour_as(language, rows)
  vim.bo.syntax = language
  for line, row in ipairs(rows) do
    if row.is_heading then -- It is prose, and the later match wins.
      vim.cmd(([[syntax match OntolensHeading /\%%%dl^.*/]]):format(line))
    end
  end
end

local function create_buffer(rows, language)
  local buffer = vim.api.nvim_create_buf(false, true)
  local lines = vim.tbl_map(function(row)
    return row.text
  end, rows)
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, lines)
  for index, row in ipairs(rows) do
    decorate(buffer, index - 1, row)
  end
  vim.bo[buffer].modifiable = false
  vim.bo[buffer].bufhidden = 'wipe'
  vim.bo[buffer].filetype = 'ontolens'
  if language ~= '' then
    vim.api.nvim_buf_call(buffer, function()
      colour_as(language, rows)
    end)
  end
  return buffer
end

local function width_for(rows, title, footer)
  local width = math.max(vim.fn.strdisplaywidth(title), vim.fn.strdisplaywidth(footer))
  for _, row in ipairs(rows) do
    local place = row.location and '  ' .. place_of(row.location) or ''
    width = math.max(width, vim.fn.strdisplaywidth(row.text .. place))
  end
  return math.max(math.min(width + 2, WIDEST, vim.o.columns - 4), 1)
end

--- Only an open window knows how tall its wrapped lines are.
local function fit_and_centre(window)
  local wanted = vim.api.nvim_win_text_height(window, {}).all
  local height = math.max(math.min(wanted, vim.o.lines - 6), 1)
  vim.api.nvim_win_set_config(window, {
    relative = 'editor',
    height = height,
    row = math.floor((vim.o.lines - height - 4) / 2),
    col = math.floor((vim.o.columns - vim.api.nvim_win_get_width(window) - 2) / 2),
  })
end

local function close(window)
  if window and vim.api.nvim_win_is_valid(window) then
    vim.api.nvim_win_close(window, true)
  end
end

local function map_keys(window, report, rows, encoding)
  local function map(key, description, action)
    vim.keymap.set('n', key, action, { buffer = true, nowait = true, desc = description })
  end
  for _, key in ipairs({ 'q', '<Esc>' }) do
    map(key, 'Close the report', function()
      close(window)
    end)
  end
  map('<CR>', 'Go to the statement behind this line', function()
    local location = rows[vim.fn.line('.')].location
    if not location then
      return require('ontolens.messages').inform('no statement is behind this line.')
    end
    close(window)
    vim.lsp.util.show_document(location, encoding, { reuse_win = true })
  end)
  map('<C-q>', 'Move the report to the quickfix list', function()
    close(window)
    require('ontolens.quickfix').open(report, encoding)
  end)
end

function M.open(report, encoding)
  close(open_window)
  local rows = layout.of(report)
  local first_link = vim.iter(ipairs(rows)):find(function(_, row)
    return row.location ~= nil
  end)
  local title = (' %s '):format(layout.unquote(report.title).text)
  local footer = first_link and ' <CR> jump · <C-q> quickfix · q close ' or ' q close '
  local window = vim.api.nvim_open_win(create_buffer(rows, report.language), true, {
    relative = 'editor',
    row = 0,
    col = 0,
    width = width_for(rows, title, footer),
    height = 1,
    style = 'minimal',
    border = vim.o.winborder == '' and 'rounded' or nil,
    title = title,
    footer = { { footer, 'OntolensLocation' } },
    footer_pos = 'right',
  })
  open_window = window
  vim.cmd('setlocal wrap linebreak breakindent nofoldenable foldcolumn=1 winhighlight+=FoldColumn:NormalFloat')
  vim.wo[window][0].cursorline = first_link ~= nil
  vim.cmd.stopinsert()
  fit_and_centre(window)
  vim.api.nvim_win_set_cursor(window, { first_link or 1, 0 })
  map_keys(window, report, rows, encoding)
  vim.api.nvim_create_autocmd('WinLeave', {
    buffer = 0,
    once = true,
    callback = vim.schedule_wrap(function()
      close(window)
    end),
  })
end

return M
