vim.opt.runtimepath:prepend(vim.env.ONTOLENS_PLUGIN)
