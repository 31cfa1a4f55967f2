# Cross-compiles the kernels and their suite, and runs it under qemu-user. `./dev arm64` calls this.
out := build/arm64
libraries := $(out)/root/usr/lib/aarch64-linux-gnu
qt := $(out)/root/usr/include/aarch64-linux-gnu/qt6

sources := $(shell find core -name '*_kernels.cpp') core/model/prior.cpp core/support/text.cpp \
           tests/core/kernels_test.cpp tests/core/main.cpp tests/support/suite.cpp
objects := $(sources:%.cpp=$(out)/%.o)
flags := -std=c++20 -fPIC -fno-math-errno -Wall -Wextra -Wconversion -Wno-missing-field-initializers -Wno-psabi \
         -DHWY_SHARED_DEFINE -DLARMOR_TESTS_DIR='"tests"' -Icore -Itests -I$(out) \
         $(addprefix -isystem ,$(out)/root/usr/include $(qt) $(qt)/QtCore $(qt)/QtTest)
$(out)/%_kernels.o: flags += -O3 -ffp-contract=fast

# A processor with NEON alone, and SVE with vectors of 16, 32, 64 and 256 bytes.
processors := neon sve-16 sve-32 sve-64 sve-256
neon: cpu := cortex-a72
sve-%: cpu = max,sve-default-vector-length=$(@:sve-%=%)
qemu := qemu-aarch64 -L /usr/aarch64-linux-gnu -E LD_LIBRARY_PATH=$(libraries):$(out)/root/lib/aarch64-linux-gnu

.PHONY: all $(processors)
all: $(processors)
$(processors): $(out)/kernels-test
	$(qemu) -cpu $(cpu) $< kernels_test -silent

$(out)/kernels-test: $(objects)
	aarch64-linux-gnu-g++ $^ -L$(libraries) -Wl,--allow-shlib-undefined -lQt6Test -lQt6Core -lhwy -o $@

$(out)/%.o: %.cpp | $(out)/root
	@mkdir -p $(@D)
	aarch64-linux-gnu-g++ $(flags) -MMD -MP -c $< -o $@

$(out)/tests/core/kernels_test.o: $(out)/kernels_test.moc
$(out)/kernels_test.moc: tests/core/kernels_test.cpp | $(out)/root
	/usr/lib/qt6/libexec/moc $< -o $@

# Debian's arm64 libraries are unpacked here, with lists of their own, so that the system stays as it is.
# The cross-compiler brings its own C library.
apt := apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o Dir::State=$(abspath $(out))/apt \
       -o Dir::State::status=/dev/null -o Dir::Cache=$(abspath $(out))/apt -o Debug::NoLocking=1
$(out)/root:
	mkdir -p $(out)/apt/lists/partial $(out)/apt/archives/partial
	$(apt) update
	$(apt) install --download-only --no-install-recommends libqt6test6 libhwy-dev
	cd $(out)/apt/archives && $(apt) download qt6-base-dev && rm libc6_*.deb
	for package in $(out)/apt/archives/*.deb; do dpkg-deb --extract $$package $(out)/apt/root || exit; done
	mv $(out)/apt/root $@ && rm -r $(out)/apt

-include $(objects:.o=.d)
