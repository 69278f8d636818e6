core_sources += src/factor/factor.h src/factor/frobenius.h src/factor/irreducible.h
