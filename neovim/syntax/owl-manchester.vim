" OWL's Manchester syntax. Of the matches that start at one place, the later wins.
if exists('b:current_syntax')
  finish
endif

syntax case match
syntax iskeyword @,48-57,_,192-255,-,:,.
" A string may span lines, but a line that starts a frame is hardly ever inside one.
syntax sync match omnSync grouphere NONE /^\%(Class\|\a\+Property\|Individual\|Datatype\): [^"]*$/
syntax sync maxlines=500

syntax match omnName /[^][:space:](){},<>"^#[]\+/
syntax match omnName /'\%([^'\\]\|\\.\)*'/
syntax match omnVariable /\%(?\|_:\)\k*/
syntax match omnNumber /[+-]\=\d\+\%(\.\d\+\)\=\%([eE][+-]\=\d\+\)\=[fF]\=\k\@!/
syntax match omnOperator /\^\^\|->\|[<>]=\=/
syntax match omnIri /<[^<>[:space:]"]*>/
syntax match omnDelimiter /[][(){},]/
syntax keyword omnFrame Prefix: Ontology: Import: Class: ObjectProperty: DataProperty: AnnotationProperty: Individual:
syntax keyword omnFrame Datatype: EquivalentClasses: DisjointClasses: EquivalentProperties: DisjointProperties:
syntax keyword omnFrame SameIndividual: DifferentIndividuals: Rule:
syntax keyword omnSection Annotations: SubClassOf: SuperClassOf: EquivalentTo: DisjointWith: DisjointUnionOf: HasKey:
syntax keyword omnSection Domain: Range: Characteristics: SubPropertyOf: SuperPropertyOf: InverseOf: SubPropertyChain:
syntax keyword omnSection Types: Facts: SameAs: DifferentFrom:
syntax keyword omnKeyword some only value min max exactly Self and or not that inverse o
syntax keyword omnKeyword length minLength maxLength pattern langRange
syntax keyword omnConstant Functional InverseFunctional Reflexive Irreflexive Symmetric Asymmetric Transitive true false
syntax region omnString start=/"/ skip=/\\./ end=/"/ contains=@Spell nextgroup=omnLanguage
syntax match omnLanguage /@\a[[:alnum:]-]*/ contained
syntax match omnComment /#.*/ contains=omnDirective
syntax match omnDirective /ontolens:\s*ignore\%(-file\)\=\%(\s*\[[^]]*\]\)\=/ contained

highlight default link omnName OntolensConcept
highlight default link omnIri OntolensConcept
highlight default link omnVariable OntolensVariable
highlight default link omnNumber Number
highlight default link omnOperator Operator
highlight default link omnDelimiter Delimiter
highlight default link omnFrame Title
highlight default link omnSection Keyword
highlight default link omnKeyword Keyword
highlight default link omnConstant Constant
highlight default link omnString String
highlight default link omnLanguage Special
highlight default link omnComment Comment
highlight default link omnDirective SpecialComment

let b:current_syntax = 'owl-manchester'
