package access

import (
	"bytes"
	"testing"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/internal/api"
)

func FuzzParsePermit(f *testing.F) {
	seed, _ := rlp.EncodeToBytes(api.Grant{Ranges: []api.ByteRange{{Offset: 5, Length: 9}, {Offset: 1, Length: 4}, {Offset: 20, Length: 1}}, Sealed: []byte("x")})
	f.Add(seed, uint32(14))
	f.Add([]byte{0xc0}, uint32(0))
	f.Fuzz(func(t *testing.T, encoded []byte, offset uint32) {
		parsed, err := parsePermit(bytes.NewReader(encoded), int64(len(encoded)))
		var plain api.Grant
		if err != nil || rlp.DecodeBytes(encoded, &plain) != nil {
			return
		}
		asked, covered := api.ByteRange{Offset: uint64(offset), Length: 1}, false
		for _, r := range plain.Ranges {
			covered = covered || r.Root == asked.Root && r.Offset <= asked.Offset && asked.Offset < r.Offset+r.Length
		}
		if parsed.allows(asked) != covered {
			t.Errorf("byte %d of %+v is judged wrongly", offset, plain.Ranges)
		}
	})
}
