package blob

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/url"
	"strings"
	"time"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
)

const (
	s3Attempts    = 4
	s3Connections = 128
	s3Patience    = 20 * time.Second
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
	path, ok := strings.CutPrefix(location, "s3://")
	name, prefix, _ := strings.Cut(path, "/")
	if !ok || name == "" {
		return nil, fmt.Errorf("%q names no bucket: write s3://bucket or s3://bucket/prefix", location)
	}
	if prefix = strings.Trim(prefix, "/"); prefix != "" {
		prefix += "/"
	}
	store := &bucket{name: name, prefix: prefix}
	if err := store.connect(config); err != nil {
		return nil, fmt.Errorf("open store %s: %w", location, err)
	}
	if err := probe(ctx, store); err != nil {
		return nil, errors.Join(fmt.Errorf("open store %s: %w", location, err), store.Close())
	}
	return store, nil
}

func (b *bucket) connect(config S3Config) error {
	address := cmp.Or(strings.TrimSpace(config.Endpoint), "s3.amazonaws.com")
	if !strings.Contains(address, "://") {
		address = "https://" + address
	}
	endpoint, err := url.Parse(address)
	if err != nil || endpoint.Scheme != "http" && endpoint.Scheme != "https" || strings.Trim(endpoint.Path, "/") != "" {
		return fmt.Errorf("the S3 endpoint %q is not of the form https://host:port", config.Endpoint)
	}
	options := minio.Options{Secure: endpoint.Scheme == "https", Region: config.Region, MaxRetries: s3Attempts}
	switch {
	case config.InstanceRole:
		options.Creds = credentials.NewIAM("")
	case config.AccessKey == "" || config.SecretKey == "":
		return errors.New("no S3 credentials: an access key and its secret key are both needed")
	default:
		options.Creds = credentials.NewStaticV4(config.AccessKey, config.SecretKey, config.SessionToken)
	}
	if b.transport, err = minio.DefaultTransport(options.Secure); err != nil {
		return err
	}
	b.transport.MaxIdleConnsPerHost = s3Connections
	b.transport.ResponseHeaderTimeout = s3Patience
	options.Transport = s3Only{b.transport}
	b.core, err = minio.NewCore(endpoint.Host, &options)
	return err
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
