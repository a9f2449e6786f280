-- What our file types share.
local M = {}

local SHARED = { expandtab = true, shiftwidth = 2, softtabstop = 2 }

function M.apply(settings)
  if vim.b.did_ftplugin then
    return
  end
  vim.b.did_ftplugin = 1
  local undo = 'setlocal formatoptions<'
  for name, value in pairs(vim.tbl_extend('force', SHARED, settings)) do
    vim.bo[name] = value
    undo = ('%s %s<'):format(undo, name)
  end
  vim.cmd('setlocal formatoptions-=t formatoptions+=croql')
  vim.b.undo_ftplugin = undo
  require('ontolens.executable').warn_if_missing()
end

return M
