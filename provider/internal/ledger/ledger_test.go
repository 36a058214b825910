package ledger

import (
	"bytes"
	"crypto/sha256"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/internal/lock"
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

func TestPlainLedgerIsStoredAsTheFirstReleaseHasIt(t *testing.T) {
	type promise struct {
		State          vaults.State
		Expiry, Signed uint64
	}
	seen := vaults.State{Exists: true, Seq: 1}
	released := layout.Encode("", struct {
		Seen     vaults.State
		Revived  bool
		Promises []promise
		Retired  []Retirement
		Lost     []loss
	}{Seen: seen, Promises: []promise{{seen, 2, 3}}}).Data
	var book Ledger
	if err := layout.Decode(released, &book); err != nil {
		t.Fatal(err)
	}
	book.Sections[0].Closed = true
	if book.Sections = append(book.Sections, &Section{}); !bytes.Equal(layout.Encode("", &book).Data, released) || book.isExtended() {
		t.Errorf("it came back as %x, not %x", layout.Encode("", &book).Data, released)
	}
}

func TestFloodOfCommandsStopsWritersFirst(t *testing.T) {
	section := new(Section)
	book := Ledger{Sections: []*Section{section}}
	for _, forWriter := range []bool{true, false} {
		if book.IsFull(forWriter) {
			t.Fatal("the owner is stopped as soon as a writer")
		}
		for !book.IsFull(forWriter) {
			section.Promises = append(section.Promises, make([]Promise, 4096)...)
			if book.noteStored(layout.Encode("", &book).Data); len(book.stored) > layout.MaxValue {
				t.Fatal("the ledger is too long to read")
			}
		}
	}
}

func FuzzLedgerEncoding(f *testing.F) {
	section := &Section{Promises: []Promise{{Expiry: 1}}, Lost: []loss{{Seq: 2}}}
	locked := lock.Record{Lock: lock.Lock{Period: 1, Serial: 1}, Holds: []lock.Hold{{}}}
	for _, book := range []*Ledger{{Sections: []*Section{section}}, {Sections: []*Section{section, section}, Record: locked}} {
		seed := layout.Encode("", book).Data
		f.Add(seed[:len(seed)-sha256.Size])
	}
	f.Add([]byte{2})
	f.Fuzz(func(t *testing.T, body []byte) {
		sum := sha256.Sum256(body)
		var book, again Ledger
		if layout.Decode(append(bytes.Clone(body), sum[:]...), &book) != nil {
			return
		}
		// Empty sections and optional fields may be left out the first time, but nothing after that.
		encoded := layout.Encode("", &book).Data
		if err := layout.Decode(encoded, &again); err != nil || !bytes.Equal(layout.Encode("", &again).Data, encoded) || again.Lock != book.Lock {
			t.Errorf("%x does not come back the same: %v", encoded, err)
		}
	})
}
