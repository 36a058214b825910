package blob

import (
	"bytes"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/s3client"
)

// S3Config says how to reach a bucket.
type S3Config struct {
	// Endpoint is the server's URL. It is HTTPS unless it says otherwise, and AWS if empty.
	Endpoint string
	// Region is asked of the server if empty.
	Region string

	AccessKey, SecretKey, SessionToken string
	// InstanceRole takes credentials from the machine's metadata service instead.
	// Nothing else makes the store look for one.
	InstanceRole bool
}

// OpenS3 opens a location such as s3://bucket/prefix, and checks that the server
// honours conditional writes.
func OpenS3(ctx context.Context, location string, config S3Config) (Store, error) {
	client, err := s3client.Connect(location, s3client.Config(config), false)
	if err != nil {
		return nil, fmt.Errorf("open store %s: %w", location, err)
	}
	store := &bucket{client}
	if err := probe(ctx, store); err != nil {
		return nil, errors.Join(fmt.Errorf("open store %s: %w", location, err), store.Close())
	}
	return store, nil
}

// probe is needed because a server that ignores the conditions says nothing.
func probe(ctx context.Context, store Store) (err error) {
	key := "probes/" + strings.ToLower(rand.Text())
	contents := func(n int) Object { return Object{key, bytes.Repeat([]byte{'.'}, n)} }
	first, err := store.Swap(ctx, contents(1), "")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, store.Delete(ctx, key)) }()
	if _, err := store.Swap(ctx, contents(2), first); err != nil {
		return err
	}
	for _, outdated := range []Version{"", first} {
		if _, err := store.Swap(ctx, contents(3), outdated); err == nil {
			return errors.New("the S3 server ignores If-Match or If-None-Match on writes, which a provider needs: upgrade it")
		} else if !errors.Is(err, ErrConflict) {
			return err
		}
	}
	return nil
}
