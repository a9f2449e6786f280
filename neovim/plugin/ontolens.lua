if vim.g.loaded_ontolens then
  return
end
vim.g.loaded_ontolens = true

if vim.fn.has('nvim-0.11') == 0 then
  vim.notify('Ontolens needs Neovim 0.11 or later.', vim.log.levels.ERROR)
  return
end

vim.api.nvim_create_user_command('Ontolens', function(call)
  require('ontolens.command').run(call.args, call.bang)
end, {
  nargs = '*',
  bang = true,
  desc = 'Ask the knowledge base a question; with !, answer in the quickfix list',
  complete = function(lead, line, cursor)
    return require('ontolens.completion').complete(lead, line:sub(1, cursor))
  end,
})

-- Not `on_attach`, which a user's own configuration would replace.
vim.api.nvim_create_autocmd('LspAttach', {
  group = vim.api.nvim_create_augroup('ontolens', {}),
  callback = function(event)
    local client = vim.lsp.get_client_by_id(event.data.client_id)
    if client and client.name == 'ontolens' then
      require('ontolens.attachment').attach(client, event.buf)
    end
  end,
})

require('ontolens.highlights').define()

if require('ontolens.options').get('autostart') then
  vim.lsp.enable('ontolens')
end
