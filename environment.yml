# What building, testing and using takt needs, from conda-forge alone: for any Linux, and without root.
#
#   micromamba create --file environment.yml     (or: conda env create --file environment.yml)
#
# docs/install.md has the next steps. No version is pinned, so that CI meets the current ones.
name: takt
channels:
  - conda-forge
  - nodefaults
dependencies:
  # Tools
  - binutils
  - gcc
  - gxx
  - cmake>=3.25
  - ninja
  - pkg-config
  - nodejs  # its npm fetches Chart.js
  # Libraries
  - coin-or-cbc
  - expat
  - fmt
  - libabseil
  - libboost-devel>=1.81
  - libsqlite
  - libzip
  - nlopt
  - tzdata
  - yaml-cpp
  - zlib
  # Tests
  - catch2
  - rapidcheck
  # Python
  - python>=3.12
  - pip
  - pybind11
  - scikit-build-core
  - numpy
  - pandas
  - matplotlib-base
  - gymnasium
