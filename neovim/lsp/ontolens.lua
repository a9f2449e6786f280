local filetypes = require('ontolens.filetypes')

return {
  cmd = { 'ontolens', 'serve' },
  filetypes = vim.list_extend({ 'xml' }, filetypes.OURS),
  root_markers = { 'ontolens.toml', '.git', 'catalog-v001.xml' },
  -- Only to pass over ordinary XML. Given no folder, Neovim goes by the markers.
  root_dir = function(buffer, start)
    if not filetypes.is_other_xml(buffer) then
      start()
    end
  end,
  capabilities = { workspace = { codeLens = { refreshSupport = true } } },
  commands = require('ontolens.actions'),
  handlers = {
    ['workspace/codeLens/refresh'] = function()
      require('ontolens.lenses').refresh_soon()
      return vim.NIL
    end,
  },
}
