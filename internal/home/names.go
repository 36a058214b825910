package home

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/statefile"
	"github.com/holdfast-audit/holdfast/internal/vaultid"
)

const namesFormat = 1

// Names are what people call vaults. Each is one line of visible text. No chain or provider is told them.
type Names struct {
	Format int `json:"format"`
	// Own names the home's vault with all its replicas, and so outlasts any one of them.
	Own string `json:"own,omitempty"`
	// ByID names single vaults or replicas, whoever owns them. It comes before Own, and before a grant's name.
	ByID map[common.Hash]string `json:"by_id,omitempty"`
}

func (h *Home) namesPath() string { return filepath.Join(h.Dir, "names.json") }

// Names reads the names anew.
func (h *Home) Names() (Names, error) {
	names, err := statefile.Read[Names](h.namesPath(), namesFormat)
	if flaw := (statefile.Flaw{}); errors.As(err, &flaw) && flaw.Damage != nil {
		err = fmt.Errorf("%s %w; mend it, or delete it and name the vaults again", h.namesPath(), err)
	} else if errors.As(err, &flaw) {
		err = fmt.Errorf("%s %w", h.namesPath(), err)
	}
	// The file may have been edited.
	byID := map[common.Hash]string{}
	for id, text := range names.ByID {
		if name := display.Label(text); name != "" {
			byID[id] = name
		}
	}
	return Names{namesFormat, display.Label(names.Own), byID}, err
}

// VaultName is what this home calls a vault, or "". Given its replicas too, it knows a replica by the vault's name.
func (h *Home) VaultName(id common.Hash, replicas ...common.Hash) (string, error) {
	names, err := h.Names()
	if h.isOwn(id) || slices.ContainsFunc(replicas, h.isOwn) {
		return cmp.Or(names.ByID[id], names.Own), err
	}
	return names.ByID[id], err
}

func (h *Home) isOwn(id common.Hash) bool {
	saved, _, _ := h.Config.Values("", "vault")
	return len(saved) > 0 && vaultid.Begins(id, saved[0]) && h.Keys.HasOwner()
}

// NameVault durably sets a vault's name, which display.ParseLabel has given. An empty one clears it.
// Unless alone is set, the name of the home's own vault covers all its replicas.
func (h *Home) NameVault(ctx context.Context, id common.Hash, name string, alone bool) error {
	return h.editNames(ctx, func(names *Names) {
		if delete(names.ByID, id); h.isOwn(id) && !alone {
			names.Own = name
		} else if name != "" {
			names.ByID[id] = name
		}
	})
}

// LeaveName keeps the name with the home's present vault, before another takes its place.
func (h *Home) LeaveName(ctx context.Context, next common.Hash) error {
	// Names that can't be read are shown for no vault, and must not hold up a recovery.
	if names, _ := h.Names(); names.Own == "" || h.isOwn(next) {
		return nil
	}
	known := h.Vaults()
	at := slices.IndexFunc(known, h.isOwn)
	if at < 0 {
		return nil // The settings are lost, and the name is most likely that of the vault which comes back.
	}
	return h.editNames(ctx, func(names *Names) {
		names.ByID[known[at]], names.Own = cmp.Or(names.ByID[known[at]], names.Own), ""
	})
}

func (h *Home) editNames(ctx context.Context, edit func(*Names)) error {
	unlock, err := h.lock(ctx, "config.lock")
	if err != nil {
		return err
	}
	defer unlock()
	names, err := h.Names()
	if err != nil {
		return err
	}
	edit(&names)
	return statefile.Write(h.namesPath(), names)
}
