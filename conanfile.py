"""The Conan 2 recipe of the library: conan create . --build=missing"""

import re

from conan import ConanFile
from conan.tools.build import check_min_cppstd
from conan.tools.cmake import CMake, CMakeDeps, CMakeToolchain, cmake_layout
from conan.tools.files import load


class BoostTww(ConanFile):
    name = "boost_tww"
    description = "Exact partial domination, covering and counting logic for the Boost Graph Library"
    license = "BSL-1.0"
    topics = ("graph", "boost", "dominating-set", "twin-width")
    package_type = "library"
    settings = "os", "arch", "compiler", "build_type"
    options = {"shared": [True, False], "system_boost": [True, False], "system_cadical": [True, False],
               "compression": [True, False]}
    default_options = {"shared": False, "system_boost": False, "system_cadical": False, "compression": True}
    options_description = {
        "system_boost": "Use the Boost that CMake finds on the system, and not Conan's",
        "system_cadical": "Use the system's CaDiCaL, which proves more least covers",
        "compression": "Read packed files, which takes a compiled Boost",
    }
    exports_sources = "CMakeLists.txt", "LICENSE", "README.md", "cmake/*", "docs/*", "include/*", "src/*"

    def set_version(self):
        self.version = re.search(r"project\(boost_tww VERSION (\S+)", load(self, f"{self.recipe_folder}/CMakeLists.txt"))[1]

    def requirements(self):
        if not self.options.system_boost:
            wanted = {"lzma": True} if self.options.compression else {"header_only": True}
            self.requires("boost/[>=1.74 <2]", transitive_headers=True, options=wanted)

    def validate(self):
        if self.settings.compiler.get_safe("cppstd"):
            check_min_cppstd(self, 17)

    def layout(self):
        cmake_layout(self)

    def generate(self):
        toolchain = CMakeToolchain(self)
        for part in ("PROGRAM", "TESTS", "BENCHMARKS"):
            toolchain.cache_variables[f"BOOST_TWW_BUILD_{part}"] = False
        toolchain.cache_variables["BOOST_TWW_CADICAL"] = bool(self.options.system_cadical)
        toolchain.cache_variables["BOOST_TWW_COMPRESSION"] = bool(self.options.compression)
        toolchain.cache_variables["CMAKE_UNITY_BUILD"] = True
        toolchain.generate()
        CMakeDeps(self).generate()

    def build(self):
        cmake = CMake(self)
        cmake.configure()
        cmake.build()

    def package(self):
        CMake(self).install()

    def package_info(self):
        # The installed CMake package finds Boost, wherever that comes from.
        self.cpp_info.set_property("cmake_find_mode", "none")
        self.cpp_info.builddirs = ["lib/cmake/boost_tww"]
        self.cpp_info.libs = ["boost_tww"]
        if self.settings.os in ("Linux", "FreeBSD"):
            self.cpp_info.system_libs = ["pthread"]
        if self.options.system_cadical and not self.options.shared:
            self.cpp_info.system_libs.append("cadical")
