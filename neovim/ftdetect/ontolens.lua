vim.filetype.add({ extension = { ontule = 'ontule', dl = 'dl', etalog = 'etalog', pnet = 'pnet' } })
