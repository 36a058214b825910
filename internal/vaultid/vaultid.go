// Package vaultid finds the vault that a user means by the start of its id.
package vaultid

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

// typed matches an id, or its start down to the length that Holdfast prints.
var typed = regexp.MustCompile(`^(?:0x)?([0-9a-f]{8,64})$`)

// Source lists vaults that the user might mean.
type Source func() ([]common.Hash, error)

// Known is a Source of ids that are at hand.
func Known(ids ...common.Hash) Source { return func() ([]common.Hash, error) { return ids, nil } }

// Find returns a whole id as it is. For a shorter one it asks the sources in turn, and the first that has
// a match decides. Anyone can create a vault whose id starts as another's does, so the user's own must come first.
func Find(text string, sources ...Source) (common.Hash, error) {
	match := typed.FindStringSubmatch(strings.ToLower(strings.TrimSpace(text)))
	if match == nil {
		return common.Hash{}, fault.Usagef("%q is not a vault id: expected 0x and 64 hexadecimal digits, or the first 8 or more", text)
	}
	prefix := "0x" + match[1]
	if len(match[1]) == 2*common.HashLength {
		return common.HexToHash(prefix), nil
	}
	for _, source := range sources {
		ids, err := source()
		if err != nil {
			return common.Hash{}, err
		}
		var found []string
		for _, id := range ids {
			if strings.HasPrefix(id.Hex(), prefix) {
				found = append(found, id.Hex())
			}
		}
		slices.Sort(found)
		if found = slices.Compact(found); len(found) == 1 {
			return common.HexToHash(found[0]), nil
		} else if len(found) > 1 {
			return common.Hash{}, fault.Usagef("the ids of %d vaults start with %s; give more digits:\n  %s", len(found), prefix, strings.Join(found, "\n  "))
		}
	}
	return common.Hash{}, fault.Usagef("found no vault whose id starts with %s; check the id and the contract, or give the whole id", prefix)
}

// Begins reports whether text is id, or its start.
func Begins(id common.Hash, text string) bool {
	found, err := Find(text, Known(id))
	return err == nil && found == id
}
