-- Lays a report out as rows: `{ text, notation = { { from, to } }, is_heading, location }`.
local M = {}

--- Takes out the backticks, and keeps the byte ranges that they marked.
function M.unquote(marked)
  local text, notation, rest = '', {}, marked:gsub('[\r\n]+', ' ')
  while true do
    local before, inside, after = rest:match('^(.-)`(.-)`(.*)$')
    if not before then
      return { text = text .. rest, notation = notation }
    end
    table.insert(notation, { #text + #before, #text + #before + #inside })
    text, rest = text .. before .. inside, after
  end
end

local function summary_rows(report)
  if report.summary == '' then
    return {}
  end
  return { vim.tbl_extend('error', M.unquote(report.summary), { is_heading = true }) }
end

local function code_rows(report)
  return vim.tbl_map(function(line)
    return { text = line, notation = {} }
  end, vim.split(report.code, '\r?\n', { trimempty = true }))
end

local function item_rows(report)
  local rows = {}
  for index, item in ipairs(report.items) do
    local following = report.items[index + 1]
    rows[index] = M.unquote(('  '):rep(item.depth) .. item.text)
    rows[index].location = item.location
    rows[index].is_heading = item.depth == 0 and not item.location and following and following.depth > 0
  end
  return rows
end

function M.of(report)
  local rows = {}
  for _, section in ipairs({ summary_rows(report), code_rows(report), item_rows(report) }) do
    if #rows > 0 and #section > 0 then
      table.insert(rows, { text = '', notation = {} })
    end
    vim.list_extend(rows, section)
  end
  return rows
end

return M
