local t = require('helpers')

local function offers(line, word)
  -- Completion gives up on a server that is still loading.
  t.wait_for(('%s after :%s'):format(word, line), function()
    return vim.list_contains(vim.fn.getcompletion(line, 'cmdline'), word)
  end)
end

t.equal(vim.fn.getcompletion('Ontolens c', 'cmdline'), { 'chase', 'classify' })
t.equal(vim.fn.getcompletion('Ontolens path wa', 'cmdline'), {})

t.open('smart-home/flat.ontule')
offers('Ontolens path wal', '££wall')
offers('Ontolens! path wall door,win', 'door,££window')
offers('Ontolens path wall door --avoid hol', '&holds')
t.equal(vim.fn.getcompletion('Ontolens path wall door --v', 'cmdline'), { '--via' })
t.equal(vim.fn.getcompletion('Ontolens path wall door --costs t', 'cmdline'), { 'tule-2012' })

t.open('clinic/clinic.dl')
offers('Ontolens ask (CatL', '(CatLover')
offers('Ontolens classify [EXISTS 1 :Tre', ':TreatedBy')
print('passed')
