version: 1
name: みどり電力
logo: logo.svg
colour: "#1d6b3c"
origin: https://denki.example.com
areas: [tokyo]
retailers: [midori]
tariffs: tariffs
applicationLinks:
  tokyo/midori/flat: https://www.example.com/apply
frameAncestors:
  - https://www.example.com
