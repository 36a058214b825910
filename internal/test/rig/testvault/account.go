package testvault

import "github.com/holdfast-audit/holdfast/anchor"

// Chain sends transactions as the provider.
func (p *Provider) Chain() *anchor.Client { return p.Node.Client(p.t, p.key) }
