-- Which buffers are the server's. A file type is also the language id that the server is sent.
local M = {}

M.BY_EXTENSION = {
  dl = 'dl',
  etalog = 'etalog',
  obo = 'obo',
  ofn = 'owl-functional',
  omn = 'owl-manchester',
  ontule = 'ontule',
  pnet = 'pnet',
  ttl = 'turtle',
}

M.OURS = vim.fn.sort(vim.tbl_values(M.BY_EXTENSION))

local OWL = { 'obo', 'owl-functional', 'owl-manchester', 'turtle', 'xml' }
local XML_EXTENSIONS = { 'owl', 'owx', 'rdf' }

--- RDF/XML and OWL/XML keep the file type `xml`, so that other tools for XML still work on them.
function M.is_other_xml(buffer)
  local extension = vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ':e')
  return vim.bo[buffer].filetype == 'xml' and not vim.list_contains(XML_EXTENSIONS, extension)
end

function M.is_owl(buffer)
  return vim.list_contains(OWL, vim.bo[buffer].filetype)
end

return M
