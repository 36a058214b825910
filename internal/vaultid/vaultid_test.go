package vaultid

import (
	"errors"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

var mine, lookalike, other = common.Hash{0xab, 2, 3, 4, 0x50}, common.Hash{0xab, 2, 3, 4, 0x60}, common.Hash{9}

func TestFind(t *testing.T) {
	all := Known(mine, lookalike, other, other)
	for text, want := range map[string]common.Hash{
		"0xab020304": mine, "AB020304\n": mine, "0Xab0203046": lookalike, "0x09000000": other, common.Hash{7}.Hex(): {7},
	} {
		if got, err := Find(text, Known(mine), all); err != nil || got != want {
			t.Errorf("%q: got %s, %v", text, got, err)
		}
	}
	for text, phrase := range map[string]string{
		"0xab020304": lookalike.Hex(), "0xab020305": "no vault", "0xab0203": "first 8", "": "not a vault id", mine.Hex() + "0": "not a vault id",
	} {
		if _, err := Find(text, all); !errors.Is(err, fault.ErrUsage) || !strings.Contains(err.Error(), phrase) {
			t.Errorf("%q: got %v, want a usage error with %q", text, err, phrase)
		}
	}
}

func TestASourceThatFailsIsNotSkipped(t *testing.T) {
	away := errors.New("the node is away")
	if id, err := Find("0xab020304", func() ([]common.Hash, error) { return nil, away }, Known(lookalike)); !errors.Is(err, away) {
		t.Errorf("got %s, %v", id, err)
	}
}

func FuzzFind(f *testing.F) {
	f.Add("0xab020304")
	f.Add(other.Hex())
	f.Fuzz(func(t *testing.T, text string) {
		digits := strings.TrimPrefix(strings.ToLower(strings.TrimSpace(text)), "0x")
		if id, err := Find(text, Known(mine)); err == nil && !strings.HasPrefix(id.Hex()[2:], digits) {
			t.Errorf("%q gave %s", text, id)
		}
	})
}
