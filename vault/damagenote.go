package vault

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/durable"
)

// damageNotes is the folder in which a home notes when it last met damage in a replica. A read
// or a search leaves nothing on chain, and the next sampled round would most likely pass.
type damageNotes string

func (v *Vault) damageNotes() damageNotes { return damageNotes(filepath.Join(v.home, "damage")) }

func (n damageNotes) path(id common.Hash) string {
	return filepath.Join(string(n), common.Bytes2Hex(id[:]))
}

// found is zero if no damage was noted. A note that can't be read still says that there was some.
func (n damageNotes) found(id common.Hash) time.Time {
	info, err := os.Stat(n.path(id))
	if err != nil {
		return time.Time{}
	}
	var at time.Time
	if text, err := os.ReadFile(n.path(id)); err != nil || at.UnmarshalText(text) != nil {
		return info.ModTime()
	}
	return at
}

func (n damageNotes) forget(id common.Hash) error {
	if err := os.Remove(n.path(id)); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// noteDamage notes the replicas in which an operation met a spoiled pack.
func (s *snapshot) noteDamage(ctx context.Context) {
	for _, r := range s.replicas {
		spoiled := false
		s.spoiled.Range(func(key, _ any) bool {
			pack, _ := key.(spoiledPack)
			spoiled = pack.replica == r.id
			return !spoiled
		})
		// A replica that is behind lacks packs, and is not damaged by that.
		if spoiled && r.pointer == s.pointer {
			r.noteDamage(ctx)
		}
	}
}

// noteDamage fails no operation, since the damage is reported to its caller anyway.
func (r *replica) noteDamage(ctx context.Context) {
	if anyMoved(ctx, []*replica{r}) {
		return // Another writer may have pruned what was missing.
	}
	head, err := r.vault.chain.Head(ctx)
	if err == nil {
		err = durable.WriteFile(r.vault.damageNotes().path(r.id), []byte(head.Time.Format(time.RFC3339)))
	}
	if err != nil && ctx.Err() == nil {
		r.vault.log.Warn().Err(err).Msg("this home could not note the damage, so its status will not show it")
	}
}
