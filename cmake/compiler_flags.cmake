# These apply to this directory and below, and so never to a parent project.
if(MSVC)
  # The source is UTF-8, and a unity build has more sections than a plain object file can hold.
  add_compile_options(/utf-8 /bigobj /permissive-)
elseif(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # Clang's -Wconversion includes changes of sign, and GCC's does not.
  add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion)
  if(BOOST_TWW_WERROR)
    add_compile_options(-Werror)
  endif()

  # A distance that is computed in two places must be the same number in both. So each operation
  # rounds to its type: ARM may not fuse a product with a sum, nor 32-bit x86 keep 80 bits.
  add_compile_options(-ffp-contract=off)
  if(CMAKE_SIZEOF_VOID_P EQUAL 4 AND CMAKE_SYSTEM_PROCESSOR MATCHES "^(i.86|[xX]86|AMD64|amd64)")
    add_compile_options(-msse2 -mfpmath=sse)
  endif()

  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    add_compile_options(-Wno-psabi) # notes on how far older versions of GCC passed arguments
    if(MINGW)
      # GCC keeps AVX registers on Windows's stack as if that were aligned for them (its bug 54412).
      add_compile_options(-Wa,-muse-unaligned-vector-move -Wa,-mbig-obj)
    endif()
  endif()
endif()
