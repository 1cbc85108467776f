# a house
Creator "a test"
graph [
  node [ id 1 label "Ash" graphics [ x 1 ] ]
  node [ id 2 label "Birch" graphics [ x 1 ] ]
  node [ id 3 label "Cedar" graphics [ x 1 ] ]
  node [ id 4 label "Elm" graphics [ x 1 ] ]
  node [ id 5 label "Fir" graphics [ x 1 ] ]
  node [ id 6 label "Oak" graphics [ x 1 ] ]
  edge [ source 1 target 2 value 2 ]
  edge [ source 2 target 3 value 2 ]
  edge [ source 1 target 3 value 2 ]
  edge [ source 3 target 4 value 2 ]
  edge [ source 4 target 5 value 2 ]
  edge [ source 2 target 5 value 2 ]
]
