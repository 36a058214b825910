package secret

import (
	"bytes"
	"maps"
	"testing"
)

func lent() *Writer {
	loan := NewLoan(Secret{1})
	loan.Key("catalog", []byte("family"))
	return loan.To
}

func TestWriterHasOnlyWhatItWasLent(t *testing.T) {
	encoded, _ := lent().MarshalBinary()
	var w Writer
	if err := w.UnmarshalBinary(encoded); err != nil {
		t.Fatal(err)
	}
	master := Secret{1}
	if key, found := w.Key("catalog", []byte("family")); !found || key != master.Derive("catalog", []byte("family")) || w.Owner() != master.Owner() {
		t.Errorf("it has the key %x of owner %s", key, w.Owner())
	}
	if _, found := w.Key("catalog", []byte("other")); found || w.Account().Equal(master.Account()) || bytes.Contains(encoded, master[:]) {
		t.Error("it has more than it was lent")
	}
}

func FuzzWriter(f *testing.F) {
	seed, _ := lent().MarshalBinary()
	f.Add(seed)
	f.Add(seed[:len(seed)-1])
	f.Fuzz(func(t *testing.T, encoded []byte) {
		var w, again Writer
		if w.UnmarshalBinary(encoded) != nil {
			return
		}
		canonical, _ := w.MarshalBinary()
		if err := again.UnmarshalBinary(canonical); err != nil || !again.Account().Equal(w.Account()) || !maps.Equal(again.lent, w.lent) {
			t.Errorf("the key does not survive encoding: %v", err)
		}
	})
}
