package coverbound

import (
	"encoding/binary"
	"math"
	"math/bits"

	"ferrers/engine/clique/internal/packing"
)

// A packed start is a row of varints: its top vertex, and then for each bunch the price, the size and the vertices.

// It counts prices in this share of the weight of the top vertex, which is far below any temperature.
const priceUnit = 1.0 / (1 << 16)

// Pack returns what is worth saving of a start, which may be nil.
func (s *Start) Pack() []byte {
	if s == nil {
		return nil
	}
	lean := s.Lean()
	packed := binary.AppendUvarint(nil, uint64(lean.top))
	for i, price := range lean.prices {
		bunch := lean.bunches.At(int32(i))
		packed = binary.AppendUvarint(packed, uint64(min(price, mostPrice)/priceUnit+0.5))
		packed = binary.AppendUvarint(packed, uint64(len(bunch)))
		for _, v := range bunch {
			packed = binary.AppendUvarint(packed, uint64(v))
		}
	}
	return packed
}

// Unpack undoes [Start.Pack]. Any bytes will do: a cover counts on the bunches of its start, so a vertex that is not
// close to the others of its bunch is left out.
func Unpack(p *packing.Packing, packed []byte) *Start {
	rest := varints(packed)
	s := &Start{top: rest.next(), bunches: packing.Lists{Starts: []int32{0}}}
	if len(rest) == 0 || p.Words() == nil || int(s.top) >= p.Len() {
		return nil
	}
	for len(rest) > 0 {
		price := priceUnit * float32(rest.next())
		var bunch []int32
		for size := rest.next(); size > 0 && len(rest) > 0; size-- {
			v := rest.next()
			if int(v) < p.Len() && len(bunch) < mostColumns && extends(p.Words(), bunch, v) {
				bunch = append(bunch, v)
			}
		}
		if price > 0 {
			s.add(bunch, price)
		}
	}
	return s
}

// extends reports whether a bunch stays one with a further vertex.
func extends(words *packing.Words, bunch []int32, v int32) bool {
	for _, u := range bunch {
		distance := bits.OnesCount64(words.Of[u] ^ words.Of[v])
		if distance == 0 || distance >= words.D {
			return false
		}
	}
	return true
}

type varints []byte

// next takes a number off the front. If there is none, or one too large, it drops the rest and returns 0.
func (rest *varints) next() int32 {
	number, length := binary.Uvarint(*rest)
	if length <= 0 || number > math.MaxInt32 {
		*rest = nil
		return 0
	}
	*rest = (*rest)[length:]
	return int32(number)
}
