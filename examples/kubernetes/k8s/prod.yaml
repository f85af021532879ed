# Generated. Edit shop.jsx.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: web
  namespace: shop-prod
  labels:
    app.kubernetes.io/name: web
spec:
  replicas: 4
  selector:
    matchLabels:
      app.kubernetes.io/name: web
  template:
    metadata:
      labels:
        app.kubernetes.io/name: web
    spec:
      containers:
        - name: web
          image: shop/web:2.4.1
          ports:
            - name: http
              containerPort: 8080
          env:
            - name: ENVIRONMENT
              value: prod
            - name: DATABASE_URL
              valueFrom:
                secretKeyRef:
                  name: database
                  key: url
          readinessProbe:
            httpGet:
              path: /healthz
              port: http
          # Sized for the winter sale.
          resources:
            limits:
              cpu: 2
              memory: 1Gi
        - name: proxy
          image: shop/proxy:1.8
---
apiVersion: v1
kind: Service
metadata:
  name: web
  namespace: shop-prod
  labels:
    app.kubernetes.io/name: web
spec:
  selector:
    app.kubernetes.io/name: web
  ports:
    - name: http
      port: 80
      targetPort: http
