return {
  cmd = { 'ontolens', 'serve' },
  filetypes = { 'ontule', 'dl', 'etalog', 'pnet' },
  root_markers = { 'ontolens.toml', '.git' },
  capabilities = { workspace = { codeLens = { refreshSupport = true } } },
  commands = require('ontolens.actions'),
  handlers = {
    ['workspace/codeLens/refresh'] = function()
      require('ontolens.lenses').refresh_soon()
      return vim.NIL
    end,
  },
}
