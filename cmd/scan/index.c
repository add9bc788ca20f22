/* Each kind of byte in a chunk becomes a mask, with bit i for byte i. All else is arithmetic on the
 * masks, and is the same for the portable and the vector way of making them. */
#include "scan/index.h"

#include "text/vector/avx2.h"

enum { CHUNK = 64, MOST_BYTES = 1 << 20, VECTORS_PAY = 4 * CHUNK };

/* The mask of the bytes from `low` to `high`, which are on one side of 128. */
typedef uint64_t matcher(const char *chunk, char low, char high);

/* Stores `at` plus the place of each bit, and up to 8 numbers more. `table` has those of any byte.
 */
typedef void bit_lister(const uint64_t *table, uint32_t *out, uint32_t at, uint64_t mask);

DG_INLINE void list_portably(const uint64_t *table, uint32_t *out, uint32_t at, uint64_t mask)
{
    (void)table;
    for (; mask; mask &= mask - 1)
        *out++ = at + (uint32_t)__builtin_ctzll(mask);
}

/* The lowest bit of a mask, or anything if it has none. */
typedef uint32_t bit_finder(uint64_t mask);

DG_INLINE uint32_t find_portably(uint64_t mask)
{
    return (uint32_t)__builtin_ctzll(mask | (uint64_t)1 << 63);
}

DG_INLINE uint64_t match_portably(const char *chunk, char low, char high)
{
    const uint64_t tops = each_byte(0x80), side = low & 0x80 ? 0 : tops;
    uint64_t mask = 0;
#pragma GCC unroll 8
    for (size_t i = 0; i < CHUNK; i += 8) {
        const uint64_t bytes = dg_load64(chunk + i), rest = bytes & ~tops;
        const uint64_t inside = (rest + each_byte((uint8_t)(128 - (low & 127)))) &
                                ~(rest + each_byte((uint8_t)(127 - (high & 127)))) & (bytes ^ side);
        mask |= (inside & tops) * 0x0002040810204081 >> 56 << i; /* gathers the 8 top bits */
    }
    return mask;
}

/* Whether a chunk may hold a CR, a # or a backslash. */
typedef bool mark_finder(const char *chunk);

DG_INLINE bool may_always(const char *chunk)
{
    (void)chunk;
    return true;
}

/* One way to do those four. */
typedef struct {
    matcher *match;
    bit_finder *find;
    bit_lister *list;
    mark_finder *may_be_marked;
    const uint64_t *table;
} instructions;

/* What one chunk tells the next. Each is the top bit of a mask. */
typedef struct {
    uint64_t after_cr, in_word, in_quotes, may_open, after_delimiter, after_close;
    uint64_t has_seen_quotes; /* from then on all chunks are treated alike, which is predictable */
    bool is_bare;             /* so far; the same goes for this */
} carries;

/* The mask of the bytes that follow those of `mask`. */
DG_INLINE uint64_t follow(uint64_t mask, uint64_t *carry)
{
    const uint64_t next = mask << 1 | *carry;
    *carry = mask >> 63;
    return next;
}

/* Bit i becomes the parity of the bits up to it. */
DG_INLINE uint64_t prefix_xor(uint64_t mask)
{
#pragma GCC unroll 6
    for (uint32_t shift = 1; shift < 64; shift *= 2)
        mask ^= mask << shift;
    return mask;
}

typedef struct {
    uint64_t ends;  /* the first byte of each line end */
    uint64_t marks; /* see line_index */
    uint64_t odd;   /* bytes that show their line not to be simple */
} structure;

typedef enum { LINES, WORDS, FIELDS } detail;

/* What the masks need of a layout. */
typedef struct {
    bool space_is_blank, has_quotes, has_delimiter;
    char delimiter; /* else a line end */
} alphabet;

/* A quote may open after a delimiter, one space after that, a line end or a closing quote; it is
 * then doubled. It may close before any of those but the space. */
DG_INLINE void heed_quotes(structure *s, uint64_t quotes, uint64_t spaces, uint64_t breaks,
                           carries *c)
{
    const uint64_t inside = prefix_xor(quotes) ^ (0 - c->in_quotes);
    const uint64_t opening = quotes & inside, closing = quotes & ~inside;
    const uint64_t padding = follow(s->marks, &c->after_delimiter) & spaces;
    c->in_quotes = inside >> 63;
    s->odd = (breaks & inside) |
             (opening & ~follow(s->marks | padding | breaks | closing, &c->may_open)) |
             (follow(closing, &c->after_close) & ~(s->marks | breaks | quotes));
    s->marks &= ~inside;
}

DG_INLINE structure structure_of(matcher *match, alphabet a, const char *chunk, detail d,
                                 carries *c)
{
    const uint64_t lf = match(chunk, '\n', '\n'), cr = c->is_bare ? 0 : match(chunk, '\r', '\r');
    structure s = {cr | (lf & ~follow(cr, &c->after_cr)), 0, 0};
    if (d == WORDS) {
        const uint64_t spaces = a.space_is_blank ? match(chunk, ' ', ' ') : 0;
        const uint64_t words = ~(spaces | match(chunk, '\t', '\r'));
        s.marks = words ^ follow(words, &c->in_word);
    } else if (d == FIELDS) {
        const uint64_t quotes = a.has_quotes ? match(chunk, '"', '"') : 0;
        s.marks = match(chunk, a.delimiter, a.delimiter);
        c->has_seen_quotes |= quotes;
        if (c->has_seen_quotes) {
            const bool pads = a.space_is_blank && a.has_delimiter;
            heed_quotes(&s, quotes, pads ? match(chunk, ' ', ' ') : 0, lf | cr, c);
        } else {
            c->may_open = (s.marks | lf | cr) >> 63;
            c->after_delimiter = s.marks >> 63;
        }
        s.marks |= s.ends;
    }
    return s;
}

/* A loop that ends after the last bit of each mask would be hard to predict. So these two go on
 * for as many bits as any mask has had: `*most`. What they store for no bit is overwritten.
 */

DG_INLINE size_t store_ends(bit_finder *find, uint32_t *out, uint32_t at, uint64_t mask,
                            size_t *most)
{
    const size_t count = (size_t)__builtin_popcountll(mask);
    *most = dg_max(*most, count);
    for (const uint32_t *const end = out + *most; out < end;) {
#pragma GCC unroll 2
        for (size_t i = 0; i < 2; i++, mask &= mask - 1)
            *out++ = at + find(mask);
    }
    return count;
}

DG_INLINE size_t store_lines(bit_finder *find, line_index *index, size_t lines, size_t marks,
                             uint32_t at, structure s, size_t *most)
{
    const size_t count = (size_t)__builtin_popcountll(s.ends);
    *most = dg_max(*most, count);
    for (size_t i = lines; i < lines + *most; i++, s.ends &= s.ends - 1) {
        index->ends[i] = at + find(s.ends);
        index->first_marks[i + 1] =
            (uint32_t)marks + (uint32_t)__builtin_popcountll(s.marks & (s.ends ^ (s.ends - 1)));
    }
    return count;
}

DG_INLINE void build(instructions use, line_index *index, const layout *l, dg_span text, detail d,
                     bool finds_fields)
{
    const alphabet a = {is_blank(l, ' '), l->has_quotes, l->delimiter.length > 0,
                        (char)(l->delimiter.length ? *l->delimiter.start : '\r')};
    carries c = {.may_open = 1, .is_bare = !finds_fields};
    size_t lines = 0, marks = 0, most_lines = 0;
    for (uint32_t at = 0; at < text.length && lines < INDEX_LINES && marks < INDEX_MARKS;
         at += CHUNK) {
        c.is_bare = c.is_bare && !use.may_be_marked(text.start + at);
        structure s = structure_of(use.match, a, text.start + at, d, &c);
        if (text.length - at < CHUNK)
            s.odd |= (uint64_t)1 << (text.length - at);
        s.ends &= ~s.odd & (s.odd - 1);
        if (finds_fields) {
            lines += store_lines(use.find, index, lines, marks, at, s, &most_lines);
            use.list(use.table, index->marks + marks, at, s.marks);
            marks += (size_t)__builtin_popcountll(s.marks);
        } else {
            lines += store_ends(use.find, index->ends + lines, at, s.ends, &most_lines);
        }
        if (s.odd)
            break;
    }
    index->count = lines;
    index->is_bare = c.is_bare;
}

DG_INLINE void build_with(instructions use, line_index *index, const layout *l, dg_span text,
                          bool finds_fields)
{
    if (!finds_fields && !l->has_quotes)
        build(use, index, l, text, LINES, false);
    else if (!finds_fields)
        build(use, index, l, text, FIELDS, false);
    else
        l->is_delimited ? build(use, index, l, text, FIELDS, true)
                        : build(use, index, l, text, WORDS, true);
}

#ifdef __x86_64__
DG_AVX2 DG_INLINE uint64_t match_half(const char *half, char low, char high)
{
    const __m256i bytes = _mm256_loadu_si256((const void *)half), first = _mm256_set1_epi8(low);
    const __m256i nearest =
        low == high ? first
                    : _mm256_min_epu8(_mm256_max_epu8(bytes, first), _mm256_set1_epi8(high));
    return (uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, nearest));
}

DG_AVX2 DG_INLINE uint64_t match_with_avx2(const char *chunk, char low, char high)
{
    return match_half(chunk, low, high) | match_half(chunk + CHUNK / 2, low, high) << CHUNK / 2;
}

DG_AVX2 DG_INLINE void list_with_avx2(const uint64_t *table, uint32_t *out, uint32_t at,
                                      uint64_t mask)
{
    __m256i start = _mm256_set1_epi32((int32_t)at);
#pragma GCC unroll 8
    for (size_t i = 0; i < CHUNK; i += 8, mask >>= 8) {
        const __m256i places =
            _mm256_cvtepu8_epi32(_mm_loadl_epi64((const void *)&table[mask & 255]));
        _mm256_storeu_si256((void *)out, _mm256_add_epi32(start, places));
        out += __builtin_popcountll(mask & 255);
        start = _mm256_add_epi32(start, _mm256_set1_epi32(8));
    }
}

DG_AVX2 DG_INLINE uint32_t find_with_bmi(uint64_t mask)
{
    return (uint32_t)_tzcnt_u64(mask);
}

/* The three differ in their low four bits, which look each of them up. */
DG_AVX2 DG_INLINE bool is_marked(const char *chunk)
{
    const vec marks = _mm256_broadcastsi128_si256(
        _mm_setr_epi8(1, 0, 0, '#', 0, 0, 0, 0, 0, 0, 0, 0, '\\', '\r', 0, 0));
    const vec a = load(chunk), b = load(chunk + CHUNK / 2);
    return top_bits(_mm256_or_si256(_mm256_cmpeq_epi8(_mm256_shuffle_epi8(marks, a), a),
                                    _mm256_cmpeq_epi8(_mm256_shuffle_epi8(marks, b), b)));
}

DG_AVX2 static void build_with_avx2(line_index *index, const layout *l, dg_span text,
                                    bool finds_fields)
{
    build_with((instructions){match_with_avx2, find_with_bmi, list_with_avx2, is_marked,
                              dg_avx2_shuffles()},
               index, l, text, finds_fields);
}
#endif

void index_build(line_index *index, const layout *l, dg_span text, bool finds_fields)
{
    index->text = text.start;
    index->count = index->first_marks[0] = 0;
    if (l->candidates || l->delimiter.length > 1)
        return;
    text.length = dg_min(text.length, MOST_BYTES);
#ifdef __x86_64__
    if (text.length >= VECTORS_PAY && dg_cpu_level() >= DG_CPU_AVX2) {
        build_with_avx2(index, l, text, finds_fields);
        return;
    }
#endif
    build_with((instructions){match_portably, find_portably, list_portably, may_always, NULL},
               index, l, text, finds_fields);
}
