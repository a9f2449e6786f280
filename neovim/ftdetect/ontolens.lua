local function by_content(buffer)
  return require('ontolens.owl_syntax').of(buffer)
end

vim.filetype.add({
  extension = {
    ontule = 'ontule',
    dl = 'dl',
    etalog = 'etalog',
    pnet = 'pnet',
    obo = 'obo',
    ofn = 'owl-functional',
    omn = 'owl-manchester',
    nt = 'turtle',
    owx = 'xml',
    rdf = 'xml',
    owl = function(_, buffer)
      return by_content(buffer) or 'owl-functional'
    end,
  },
  pattern = {
    -- Neovim takes Turtle that starts with a comment for a Tera Term macro. A real macro is left to it.
    ['.*%.ttl'] = function(_, buffer)
      local found, is_blank = by_content(buffer)
      return (found == 'turtle' or is_blank) and 'turtle' or nil
    end,
  },
})
