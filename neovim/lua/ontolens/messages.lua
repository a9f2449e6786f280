local M = {}

local function at(level)
  return function(text)
    vim.notify('Ontolens: ' .. text, level)
  end
end

M.inform = at(vim.log.levels.INFO)
M.warn = at(vim.log.levels.WARN)

return M
