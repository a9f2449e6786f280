local M = {}

local LINKS = {
  OntolensConcept = 'Type',
  OntolensIndividual = 'Constant',
  OntolensRelation = 'Function',
  OntolensVariable = 'PreProc',
  OntolensSpace = 'Special',
  OntolensInvisible = 'NonText',
  OntolensHeading = 'Title',
  OntolensNotation = 'Special',
  OntolensLocation = 'Comment',
}

-- Neovim's own links give most of the server's token types one colour, which would wash out the syntax.
local TOKENS = {
  class = 'OntolensConcept',
  enum = 'OntolensConcept',
  enumMember = 'OntolensIndividual',
  variable = 'OntolensIndividual',
  property = 'OntolensRelation',
  event = 'OntolensRelation',
  parameter = 'OntolensVariable',
  namespace = 'OntolensSpace',
  ['function'] = 'Title',
}

function M.define()
  for group, target in pairs(LINKS) do
    vim.api.nvim_set_hl(0, group, { link = target, default = true })
  end
  for _, filetype in ipairs(require('ontolens.filetypes').OURS) do
    for token, target in pairs(TOKENS) do
      vim.api.nvim_set_hl(0, ('@lsp.type.%s.%s'):format(token, filetype), { link = target, default = true })
    end
  end
end

return M
