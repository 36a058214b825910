package anchor

import (
	"context"
	"time"
)

// These let tests go around the client's own checks, so that the contract's are reached.

func (a Answer) Calldata() []byte { return holdfast.PackAnswer(a.binding()) }

func (t Terms) Calldata(owner, provider []byte) []byte {
	return holdfast.PackCreate(t.binding(), owner, provider)
}

func (d Domain) Digest(m Message) []byte { return d.digest(m) }

var Explain = explain

const MaxNote, MaxHead = maxNote, maxHead

func (c *Client) Concede(ctx context.Context, round Round) error {
	_, err := c.Answer(ctx, Answer{Round: round})
	return err
}

func (c *Client) SetRequestTimeout(timeout time.Duration) { c.node.Conn.Timeout = timeout }

func (c *Client) SetMaxMessage(size int64) {
	c.node.Conn.MaxMessage = size
	c.Close()
}
