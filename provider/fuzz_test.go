package provider

import (
	"bytes"
	"crypto/sha256"
	"testing"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
)

func FuzzParseGrant(f *testing.F) {
	seed, _ := rlp.EncodeToBytes(api.Grant{Ranges: []api.ByteRange{{Offset: 5, Length: 9}, {Offset: 1, Length: 4}, {Offset: 20, Length: 1}}, Sealed: []byte("x")})
	f.Add(seed, uint32(14))
	f.Add([]byte{0xc0}, uint32(0))
	f.Fuzz(func(t *testing.T, encoded []byte, offset uint32) {
		parsed, err := parseGrant(bytes.NewReader(encoded), int64(len(encoded)))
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

func FuzzLedgerRecord(f *testing.F) {
	seed := encodeRecord("", &ledger{Promises: []promise{{Expiry: 1}}, Lost: []loss{{Seq: 2}}}).Data
	f.Add(seed[:len(seed)-sha256.Size])
	f.Add([]byte{2})
	f.Fuzz(func(t *testing.T, body []byte) {
		sum := sha256.Sum256(body)
		record := append(bytes.Clone(body), sum[:]...)
		var book ledger
		if decodeRecord(record, &book) == nil && !bytes.Equal(encodeRecord("", &book).Data, record) {
			t.Errorf("%x does not come back the same", record)
		}
	})
}

func FuzzItemKey(f *testing.F) {
	v := new(vault)
	f.Add(v.key(item{kind: kindTags, extent: audit.Extent{Run: 1, Count: 2}}))
	f.Add(v.ledgerKey())
	f.Fuzz(func(t *testing.T, key string) {
		if it, ok := v.item(key); ok {
			if again, ok := v.item(v.key(it)); !ok || again != it {
				t.Errorf("%q names %+v, whose key names %+v", key, it, again)
			}
		}
	})
}
