export * from 'stillframe/charts';
