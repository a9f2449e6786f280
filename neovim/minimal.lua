-- All that Neovim 0.11 needs to start Ontolens. Copy it into your init.lua.
vim.filetype.add({ extension = { ontule = 'ontule', dl = 'dl', etalog = 'etalog', pnet = 'pnet', obo = 'obo', owl = 'owl', ofn = 'owl', omn = 'owl', ttl = 'turtle' } })
vim.lsp.config('ontolens', { cmd = { 'ontolens', 'serve' }, filetypes = { 'ontule', 'dl', 'etalog', 'pnet', 'obo', 'owl', 'turtle' }, root_markers = { 'ontolens.toml', '.git' } })
vim.lsp.enable('ontolens')
