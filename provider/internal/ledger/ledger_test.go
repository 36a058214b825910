package ledger

import (
	"bytes"
	"crypto/sha256"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
)

func TestExpiredCommandsAddOnlySoManyLosses(t *testing.T) {
	var book Section
	var dead []Promise
	for i := range 2 * maxPresumed {
		dead = append(dead, Promise{State: vaults.State{Exists: true, Seq: 2, Root: [32]byte{1, byte(i), byte(i >> 8)}}})
	}
	if book.PresumeLost(dead, vaults.State{Exists: true, Seq: 2}, time.Now()); len(book.Lost) != 0 {
		t.Fatalf("%d commands that lost a race count as lost by the chain", len(book.Lost))
	}
	if book.PresumeLost(dead, vaults.State{Exists: true, Seq: 1}, time.Now()); len(book.Lost) != maxPresumed {
		t.Fatalf("%d losses are kept", len(book.Lost))
	}
}

func TestAnchoringAnOlderLostStateKeepsANewerOne(t *testing.T) {
	at := func(seq uint64, root byte) vaults.State {
		return vaults.State{Exists: true, Seq: seq, Hash: [32]byte{root}, Root: [32]byte{root}}
	}
	book := Section{Seen: at(2, 2), Promises: []Promise{{State: at(3, 3)}}}
	book.observe(at(1, 1), time.Now())
	book.Promises = nil // it has expired
	book.observe(at(2, 2), time.Now())
	if roots := book.LostRoots(); len(roots) != 1 || roots[0][0] != 3 {
		t.Fatalf("the lost roots are %v", roots)
	}
}

func TestLossIsKeptWhileTheOwnerGoesOnWithoutIt(t *testing.T) {
	var book Section
	now := time.Now()
	at := func(seq uint64, root byte) vaults.State {
		return vaults.State{Exists: true, Seq: seq, Hash: [32]byte{root}, Root: [32]byte{root}}
	}
	book.observe(at(2, 1), now)
	book.Promises = []Promise{{State: at(2, 2)}}
	book.observe(at(2, 2), now)
	book.observe(at(3, 3), now.Add(lossKept/2))
	if roots := book.LostRoots(); len(roots) != 1 || roots[0][0] != 1 {
		t.Fatalf("the lost roots are %v", roots)
	}
	book.observe(at(1, 4), now.Add(2*lossKept))
	if len(book.Lost) != 2 {
		t.Fatalf("%d losses are kept while the chain is behind both", len(book.Lost))
	}
	if book.observe(at(4, 5), now.Add(4*lossKept)); len(book.Lost) != 0 {
		t.Fatalf("%d losses are kept for ever", len(book.Lost))
	}
}

func FuzzLedgerEncoding(f *testing.F) {
	seed := layout.Encode("", &Ledger{Sections: []*Section{{Promises: []Promise{{Expiry: 1}}, Lost: []loss{{Seq: 2}}}}}).Data
	f.Add(seed[:len(seed)-sha256.Size])
	f.Add([]byte{2})
	f.Fuzz(func(t *testing.T, body []byte) {
		sum := sha256.Sum256(body)
		encoded := append(bytes.Clone(body), sum[:]...)
		var book Ledger
		if layout.Decode(encoded, &book) == nil && !bytes.Equal(layout.Encode("", &book).Data, encoded) {
			t.Errorf("%x does not come back the same", encoded)
		}
	})
}
