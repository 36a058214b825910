package vault

import (
	"context"

	"github.com/holdfast-audit/holdfast/internal/health"
)

func (r *replica) damageNote() health.DamageNote { return health.DamageNoteIn(r.vault.home, r.id) }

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

// noteDamage is for something that is missing or wrong, unless another writer may have pruned it.
func (r *replica) noteDamage(ctx context.Context) {
	if !anyMoved(ctx, []*replica{r}) {
		r.noteLoss(ctx)
	}
}

// noteLoss fails no operation, since the loss is reported to its caller anyway.
func (r *replica) noteLoss(ctx context.Context) {
	head, err := r.vault.chain.Head(ctx)
	if err == nil {
		err = r.damageNote().Write(head.Time)
	}
	if err != nil && ctx.Err() == nil {
		r.vault.log.Warn().Err(err).Msg("this home could not note the damage, so its status will not show it")
	}
}
