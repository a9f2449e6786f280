-- A report in the quickfix list.
local layout = require('ontolens.rows')

local M = {}

local function entry(row, encoding)
  local place = row.location and vim.lsp.util.locations_to_items({ row.location }, encoding)[1] or {}
  return { filename = place.filename, lnum = place.lnum, col = place.col, text = row.text }
end

--- The default layout drops indentation, which is what makes a taxonomy a tree.
local function lines_of(request)
  local entries = vim.fn.getqflist({ id = request.id, items = true }).items
  local places, width = {}, 0
  for index, one in ipairs(entries) do
    places[index] = one.bufnr > 0 and ('%s|%d'):format(vim.fs.basename(vim.fn.bufname(one.bufnr)), one.lnum) or '|'
    width = math.max(width, vim.fn.strdisplaywidth(places[index]))
  end
  local lines = {}
  for index = request.start_idx, request.end_idx do
    local padding = (' '):rep(width - vim.fn.strdisplaywidth(places[index]))
    table.insert(lines, ('%s%s| %s'):format(places[index], padding, entries[index].text))
  end
  return lines
end

function M.open(report, encoding)
  local entries = vim.tbl_map(function(row)
    return entry(row, encoding)
  end, layout.of(report))
  vim.fn.setqflist({}, ' ', { title = layout.unquote(report.title).text, items = entries, quickfixtextfunc = lines_of })
  vim.cmd('botright copen')
end

return M
