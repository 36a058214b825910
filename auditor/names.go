package auditor

import (
	"context"
	"strings"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/retry"
)

// namesEvery is how soon a new name is taken up.
const namesEvery = 2 * time.Second

// names holds what Config.Names last gave. It needs no lock, and a slow disk holds up nothing else.
type names struct {
	ask func() (map[common.Hash]string, error) // nil if nothing is named
	log zerolog.Logger

	latest  atomic.Pointer[map[common.Hash]string]
	failing bool
}

func (n *names) of(id common.Hash) string {
	if latest := n.latest.Load(); latest != nil {
		return (*latest)[id]
	}
	return ""
}

func (n *names) follow(ctx context.Context) {
	for n.ask != nil && retry.Sleep(ctx, namesEvery) == nil {
		n.refresh()
	}
}

// refresh keeps the names that it has while there is an error, and logs that once.
func (n *names) refresh() {
	if n.ask == nil {
		return
	}
	given, err := n.ask()
	if err != nil && !n.failing {
		n.log.Warn().Err(err).Msg("cannot read the vaults' names")
	}
	if n.failing = err != nil; n.failing && n.latest.Load() != nil {
		return
	}
	labels := make(map[common.Hash]string, len(given))
	for id, name := range given {
		labels[id] = display.Label(name)
	}
	n.latest.Store(&labels)
}

// inText puts a vault's name before its id, whole or shortened, with which a text begins. The id stays, since
// an owner can choose any name. A text about no single vault gets the name under the zero id.
func (n *names) inText(id common.Hash, text string) string {
	name := n.of(id)
	if name == "" {
		return text
	} else if rest, found := strings.CutPrefix(text, "Vault 0x"); found {
		return "Vault " + display.Quoted(name) + " 0x" + rest
	}
	return display.Quoted(name) + ": " + text
}
