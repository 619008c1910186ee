"""The different texts of a sheet's cells, each under a code."""

from bisect import bisect_right
from typing import Any

import numpy as np

from clones.election import Array
from clones.formats.names import loose_key, tidy

_MOST_INDEXED = 15_000


class _Index(dict[str, int]):
    """Each cell as it is written, with the code of its tidied text."""

    def __init__(self) -> None:
        super().__init__({"": 0})
        self.texts = [""]
        self.lines: dict[str, list[str]] = {}

    def tidied(self, raw: str) -> str:
        """Tidying joins a cell's lines, which may be the items of a list. So they are kept aside."""
        text = tidy(raw)
        if "\n" in raw:
            self.lines[text] = list(filter(None, map(tidy, raw.splitlines())))
        return text

    def __missing__(self, raw: str) -> int:
        text = raw if raw.isdecimal() else self.tidied(raw)
        if text not in self:
            self[text] = len(self.texts)
            self.texts.append(text)
        self[raw] = self[text]
        return self[raw]


class Texts:
    """The different texts of a sheet, each with a number that is its *code*. Code 0 is the empty text.

    The first texts are kept in a dictionary. Only ids and measurements are numerous enough to fill it. Later
    texts are packed into Arrow's arrays, where the same text may get several codes.
    """

    def __init__(self) -> None:
        self._index = _Index()
        self._indexed = self._index.texts
        self._known: Any = None
        self._packs: list[Any] = []
        self._ends: list[int] = []

    def __len__(self) -> int:
        return self._ends[-1] if self._ends else len(self._indexed)

    def __getitem__(self, code: int) -> str:
        if code < len(self._indexed):
            return self._indexed[code]
        at = bisect_right(self._ends, code)
        return self._index.tidied(self._packs[at][int(code) - self._ends[at]].as_py())

    def decode(self, codes: Array) -> list[str]:
        if self._packs and len(codes) > _MOST_INDEXED:
            return list(map(self._index.tidied, self._all().take(codes).to_pylist()))
        return list(map(self.__getitem__, codes.tolist()))

    @property
    def has_lines(self) -> bool:
        return bool(self._index.lines)

    def lines_of(self, text: str) -> list[str]:
        return self._index.lines.get(text, [text])

    @property
    def is_full(self) -> bool:
        return len(self._index) >= _MOST_INDEXED

    def add(self, batch: list[Any]) -> list[Array]:
        """The codes of several lists, or arrays of Arrow's, of different values."""
        if self.is_full:
            found = np.split(self._pack(batch), np.cumsum(list(map(len, batch)))[:-1])
        else:
            lists = (values if isinstance(values, list) else values.to_pylist() for values in batch)
            found = [np.fromiter(map(self._index.__getitem__, texts), np.intc, len(texts)) for texts in lists]
        return [codes.astype(np.min_scalar_type(len(self))) for codes in found]

    def starting_with(self, *starts: str) -> list[int]:
        codes = [code for code, text in enumerate(self._indexed) if text.startswith(starts)]
        for pack, end in zip(self._packs, self._ends, strict=True):
            from pyarrow import compute

            for start in starts:
                found = compute.indices_nonzero(compute.starts_with(pack, start)).to_pylist()
                codes += [end - len(pack) + at for at in found]
        return codes

    def kinds(self, codes: Array) -> Array:
        """A number from 0 for each text, equal where two differ only in case or spacing."""
        if len(codes) <= _MOST_INDEXED:
            numbers: dict[str, int] = {}
            return np.array(
                [numbers.setdefault(loose_key(text), len(numbers)) for text in self.decode(codes)], int
            )
        from pyarrow import compute

        keys = self._all().take(codes).combine_chunks()
        if not compute.all(compute.ascii_is_decimal(keys)).as_py():
            keys = compute.replace_substring(compute.utf8_lower(keys), " ", "")
        return np.from_dlpack(compute.rank(keys, tiebreaker="dense")).astype(np.intc) - 1

    def _all(self) -> Any:
        import pyarrow as pa

        return pa.chunked_array([pa.array(self._indexed), *self._packs])

    def _pack(self, batch: list[Any]) -> Array:
        import pyarrow as pa
        from pyarrow import compute

        pool = pa.system_memory_pool()  # Arrow's own pool holds on to what is freed.
        if self._known is None:
            self._known = pa.array(list(self._index), memory_pool=pool), np.array(list(self._index.values()))
        arrays = [
            pa.array(one, pa.string(), memory_pool=pool) if isinstance(one, list) else one for one in batch
        ]
        values = compute.utf8_trim_whitespace(pa.concat_arrays(arrays, pool), memory_pool=pool)
        places = compute.index_in(values, self._known[0], memory_pool=pool)
        is_new = compute.is_null(places, memory_pool=pool)
        places = np.from_dlpack(
            compute.coalesce(places, pa.scalar(-1, pa.int32(), memory_pool=pool), memory_pool=pool)
        )
        codes = self._known[1].take(places)
        if size := is_new.true_count:
            codes[places < 0] = np.arange(len(self), len(self) + size)
            self._ends.append(len(self) + size)
            self._packs.append(compute.filter(values, is_new, memory_pool=pool))
        return codes
