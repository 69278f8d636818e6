// The words of operations.def. Including this file defines them, and including it again undefines
// them, together with what the reader of the table has defined.
#ifndef OPERATION

// The sets of types.
#define RESIDUES zz_pX, ZZ_pX
#define EXTENSIONS zz_pEX, ZZ_pEX
#define MODULAR RESIDUES, EXTENSIONS
#define ALL MODULAR, ZZX

#ifndef KRONPOLY_ACCELERATED
#define KRONPOLY_ACCELERATED(...)
#endif
#ifndef KRONPOLY_ADAPTED
#define KRONPOLY_ADAPTED(...)
#endif
#ifndef KRONPOLY_ADAPTED_WITH_VARIANT
#define KRONPOLY_ADAPTED_WITH_VARIANT(...)
#endif

#define OPERATION(name, ntl_name, Result, kinds, accelerated, adapted)                   \
  KRONPOLY_FOR_TYPES(KRONPOLY_ACCELERATED, (name, ntl_name, Result, kinds), accelerated) \
  KRONPOLY_FOR_TYPES(KRONPOLY_ADAPTED, (name, ntl_name, Result, kinds), adapted)
#define WITH_VARIANT(name, ntl_name, Result, kinds, adapted) \
  KRONPOLY_FOR_TYPES(KRONPOLY_ADAPTED_WITH_VARIANT, (name, ntl_name, Result, kinds), adapted)

// A file of operations/ reads one part of the table, and any other file all of them.
#ifdef KRONPOLY_DEFINING
#define KRONPOLY_HAS_PART(part) KRONPOLY_PART_##part
#else
#define KRONPOLY_HAS_PART(part) 1
#endif

#else

#undef RESIDUES
#undef EXTENSIONS
#undef MODULAR
#undef ALL
#undef OPERATION
#undef WITH_VARIANT
#undef KRONPOLY_HAS_PART
#undef KRONPOLY_ACCELERATED
#undef KRONPOLY_ADAPTED
#undef KRONPOLY_ADAPTED_WITH_VARIANT

#endif
