# What Larmor needs from conda-forge, for systems whose own packages do not serve. `./dev` installs it by itself.
name: larmor
channels: [conda-forge, nodefaults]
dependencies:
  - c-compiler
  - cxx-compiler
  - cmake >=3.25
  - ninja
  - make
  - pkg-config
  - qt6-main >=6.4
  - libgl-devel
  - eigen >=3.4
  - libboost-headers
  - libhwy
  - tbb-devel
  - cli11
  - nlohmann_json
  - tomlplusplus
  - libtorch =*=cpu_*
  - onnx
  - libprotobuf
  - hdf5
  - libmatio
  - libnetcdf
  - libsqlite
  - libzip
  - zlib
  - rapidcheck
  - python
  - numpy
  - scipy
  - h5py
  - netcdf4
  - openpyxl
  - pandas
  - pyvisa
  - pip
  - setuptools
  - wheel
