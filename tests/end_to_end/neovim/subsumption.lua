local t = require('helpers')

-- Nothing states that a CatLover is an Owner.
t.open('clinic/clinic.dl')
t.go_to('CatLover ≐')
local hover = t.hover()
assert(hover:find('[Ii]nferred[^\n]*`Owner`') or hover:find('`Owner`[^\n]*inferred'), hover)
print('passed')
